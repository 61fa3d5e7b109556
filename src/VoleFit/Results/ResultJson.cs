using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;

namespace VoleFit.Results;

/// <summary>Reads and writes results.json. A number that does not exist is null.</summary>
internal static partial class ResultJson
{
    public const string FileName = "results.json";

    private static readonly Context Json = new(new JsonSerializerOptions
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        RespectNullableAnnotations = true,
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        Converters = { new NumberConverter(), new SeriesConverter() },
    });

    public static string Write(StoredResult result) => JsonSerializer.Serialize(result, Json.StoredResult) + "\n";

    public static JsonElement ToElement(Options options) => JsonSerializer.SerializeToElement(options, Json.UserOptions);

    public static StoredResult Read(string text, string place)
    {
        try
        {
            using var document = JsonDocument.Parse(text);
            int format = document.RootElement.GetProperty("format").GetInt32();
            return format > StoredResult.CurrentFormat
                ? throw new InputException($"{place}: this result has format {format}, from a newer VoleFit. Install that version or a later one.")
                : document.Deserialize(Json.StoredResult)!;
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new InputException($"{place}: this is not a whole VoleFit result ({Words.Printable(error.Message)}). Run the analysis again.");
        }
    }

    private static double Number(ref Utf8JsonReader reader) => reader.TokenType == JsonTokenType.Null ? double.NaN : reader.GetDouble();

    private static string Text(double value) => double.IsFinite(value) ? Words.Exact(value) : "null";

    [JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
    [JsonSerializable(typeof(StoredResult))]
    [JsonSerializable(typeof(Options), TypeInfoPropertyName = "UserOptions")]
    private sealed partial class Context : JsonSerializerContext;

    private sealed class NumberConverter : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => Number(ref reader);

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) => writer.WriteRawValue(Text(value), true);
    }

    /// <summary>A series stays on one line.</summary>
    private sealed class SeriesConverter : JsonConverter<double[]>
    {
        public override double[] Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            List<double> values = [];
            while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
            {
                values.Add(Number(ref reader));
            }

            return [.. values];
        }

        public override void Write(Utf8JsonWriter writer, double[] value, JsonSerializerOptions options) =>
            writer.WriteRawValue($"[{string.Join(',', Array.ConvertAll(value, Text))}]", true);
    }
}
