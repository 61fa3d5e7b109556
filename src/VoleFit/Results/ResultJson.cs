using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Schema;
using System.Text.Json.Serialization;
using System.Text.Unicode;
using VoleFit.Requests;
using VoleFit.Summaries;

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

    /// <summary>Options from their command-line names and values.</summary>
    public static Options ReadOptions(IEnumerable<KeyValuePair<string, string>> given)
    {
        Dictionary<string, Type> known = Json.UserOptions.Properties.ToDictionary(option => option.Name.Replace('_', '-'), option => Nullable.GetUnderlyingType(option.PropertyType) ?? option.PropertyType);
        var all = new JsonObject();
        foreach (IGrouping<string, string> option in given.GroupBy(one => one.Key.TrimStart('-'), one => one.Value))
        {
            Type type = known.GetValueOrDefault(option.Key) ?? throw new InputException($"{Words.Quote(option.Key)} is not an option. {Words.Suggest(option.Key, known.Keys)}");
            all[option.Key.Replace('-', '_')] = type == typeof(string) ? JsonValue.Create(option.Last()) : !type.IsValueType ? new JsonArray([.. option.Select(value => JsonValue.Create(value))])
                : double.TryParse(option.Last(), NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && Math.Abs(number) < int.MaxValue && type != typeof(bool) && (type == typeof(double) || number % 1 == 0) ? JsonValue.Create(number)
                : throw new InputException($"--{option.Key} {Words.Quote(option.Last())} is not a {(type == typeof(double) ? "" : "whole ")}number that can be used.");
        }

        return all.Deserialize(Json.UserOptions)!;
    }

    /// <summary>The JSON Schema of results.json. A key that may be null may be absent, and a later version may add keys.</summary>
    public static string Schema()
    {
        JsonNode schema = Json.StoredResult.GetJsonSchemaAsNode(new()
        {
            TreatNullObliviousAsNonNullable = true,
            TransformSchemaNode = (context, node) =>
            {
                static JsonObject Number() => new() { ["type"] = new JsonArray("number", "null") };
                Type type = Nullable.GetUnderlyingType(context.TypeInfo.Type) ?? context.TypeInfo.Type;
                if (node is JsonObject parts && parts["required"] is JsonArray required)
                {
                    required.RemoveAll(name => context.TypeInfo.Properties.Any(property => property.Name == (string)name! && property.IsGetNullable));
                }

                return type == typeof(double) ? Number() : type == typeof(double[]) ? new JsonObject { ["type"] = "array", ["items"] = Number() } : node;
            },
        });
        schema.AsObject().Insert(0, "$schema", "https://json-schema.org/draft/2020-12/schema");
        schema.AsObject().Insert(1, "title", "VoleFit's results.json");
        return schema.ToJsonString(new() { WriteIndented = true, NewLine = "\n" }) + "\n";
    }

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
