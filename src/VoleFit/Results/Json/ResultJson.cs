using System.Collections;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using System.Text.Unicode;
using VoleFit.Requests;

namespace VoleFit.Results;

/// <summary>Reads and writes results.json.</summary>
internal static partial class ResultJson
{
    public const string FileName = "results.json";

    private static readonly Context Json = new(NewOptions());

    /// <summary>For writing, and for the schema.</summary>
    public static JsonTypeInfo<StoredResult> Shape => Json.StoredResult;

    public static string Write(StoredResult result) => JsonSerializer.Serialize(result, Shape) + "\n";

    /// <summary>The text as it stands, and the record of its kind. A result that is not whole is refused.</summary>
    public static (StoredResult Stored, CommandResult Result) Read(string text, string place)
    {
        try
        {
            StoredResult stored = Parse(text);
            return (stored, ResultKinds.Open(stored));
        }
        catch (InputException refusal)
        {
            throw new InputException([.. refusal.Problems.Select(problem => problem.At(place))]);
        }
        catch (Exception error) when (error is JsonException or DamagedResultException)
        {
            throw new InputException(
                $"{place}: this is not a whole VoleFit result ({Words.Printable(error.Message)}).",
                "Run the analysis again."
            );
        }
    }

    private static StoredResult Parse(string text)
    {
        using var document = JsonDocument.Parse(text);
        int format = Stored.Need(FormatOf(document.RootElement), "format");
        if (format > StoredResult.CurrentFormat)
        {
            throw new InputException(
                $"this result has format {format}, from a newer VoleFit.",
                "Install that version or a later one."
            );
        }

        return Stored.Need(document.Deserialize(Strict.Shape), "results");
    }

    private static int? FormatOf(JsonElement root)
    {
        if (root.ValueKind != JsonValueKind.Object || !root.TryGetProperty("format", out JsonElement format))
        {
            return null;
        }

        return format.ValueKind == JsonValueKind.Number && format.TryGetInt32(out int number) ? number : null;
    }

    private static JsonSerializerOptions NewOptions() =>
        new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            RespectNullableAnnotations = true,
            WriteIndented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
            Converters = { new NumberConverter(), new SeriesConverter() },
        };

    [JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
    [JsonSerializable(typeof(StoredResult))]
    // Under its own name it would hide the context's Options.
    [JsonSerializable(typeof(Options), TypeInfoPropertyName = "UserOptions")]
    private sealed partial class Context : JsonSerializerContext;

    /// <summary>For reading: whatever the records declare cannot be null must be there, in their lists too.</summary>
    private static class Strict
    {
        public static JsonTypeInfo<StoredResult> Shape { get; } = NewShape();

        private static JsonTypeInfo<StoredResult> NewShape()
        {
            JsonSerializerOptions options = NewOptions();
            options.TypeInfoResolver = Json.WithAddedModifier(RequireParts);
            return (JsonTypeInfo<StoredResult>)options.GetTypeInfo(typeof(StoredResult));
        }

        private static void RequireParts(JsonTypeInfo type)
        {
            foreach (JsonPropertyInfo property in type.Properties)
            {
                property.IsRequired |=
                    property.AssociatedParameter
                        is { IsMemberInitializer: false, IsNullable: false, HasDefaultValue: false };
            }

            if (type.Kind is JsonTypeInfoKind.Enumerable or JsonTypeInfoKind.Dictionary)
            {
                type.OnDeserialized = RefuseNulls;
            }
        }

        private static void RefuseNulls(object collection)
        {
            IEnumerable items = collection is IDictionary dictionary ? dictionary.Values : (IEnumerable)collection;
            if (items.Cast<object?>().Contains(null))
            {
                throw new JsonException("one of its lists holds a null");
            }
        }
    }
}
