using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace VoleFit.Requests;

/// <summary>The <c>options</c> object of results.json. It holds the options that were given, and no defaults.</summary>
internal sealed class OptionsJson : JsonConverter<Options>
{
    /// <summary>The object's JSON Schema.</summary>
    public static JsonObject Schema()
    {
        var properties = new JsonObject();
        foreach (Option option in StoredOptions.All)
        {
            properties[option.Key] = SchemaOf(option);
        }

        return new() { ["type"] = "object", ["properties"] = properties };
    }

    public override Options Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var stored = new Options();
        foreach (JsonProperty property in JsonElement.ParseValue(ref reader).EnumerateObject())
        {
            // A later version may have stored an option that this one lacks.
            Option? known = StoredOptions.All.FirstOrDefault(option => option.Key == property.Name);
            if (known is not null)
            {
                stored = stored.With(known, ReadValue(known, property.Value));
            }
        }

        return stored;
    }

    public override void Write(Utf8JsonWriter writer, Options value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        foreach (Option option in StoredOptions.All.Where(value.Has))
        {
            writer.WritePropertyName(option.Key);
            WriteValue(writer, option, value.TextsOf(option));
        }

        writer.WriteEndObject();
    }

    private static object? ReadValue(Option option, JsonElement value)
    {
        if (value.ValueKind == JsonValueKind.Null)
        {
            return null;
        }

        if (option.Repeats)
        {
            return value.EnumerateArray().Select(item => item.GetString()).OfType<string>().ToArray();
        }

        return option.Kind switch
        {
            OptionKind.Number => value.GetDouble(),
            OptionKind.WholeNumber => value.GetInt32(),
            OptionKind.LargeWholeNumber => value.GetInt64(),
            OptionKind.Switch => value.GetBoolean(),
            _ => value.GetString(),
        };
    }

    private static void WriteValue(Utf8JsonWriter writer, Option option, IReadOnlyList<string> texts)
    {
        if (option.Repeats)
        {
            writer.WriteStartArray();
            foreach (string text in texts)
            {
                writer.WriteStringValue(text);
            }

            writer.WriteEndArray();
        }
        else if (option.IsText)
        {
            writer.WriteStringValue(texts[0]);
        }
        else
        {
            // The text of a number or a switch is JSON already.
            writer.WriteRawValue(texts[0]);
        }
    }

    private static JsonObject SchemaOf(Option option)
    {
        if (option.Repeats)
        {
            var item = new JsonObject { ["type"] = "string" };
            return new() { ["type"] = new JsonArray("array", "null"), ["items"] = item };
        }

        string type = option.Kind switch
        {
            OptionKind.Number => "number",
            OptionKind.WholeNumber or OptionKind.LargeWholeNumber => "integer",
            OptionKind.Switch => "boolean",
            _ => "string",
        };
        return new() { ["type"] = new JsonArray(type, "null") };
    }
}
