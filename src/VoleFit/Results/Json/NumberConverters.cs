using System.Text.Json;
using System.Text.Json.Serialization;

namespace VoleFit.Results;

/// <summary>A number that does not exist is null in the file, and NaN here.</summary>
internal sealed class NumberConverter : JsonConverter<double>
{
    public static double Number(ref Utf8JsonReader reader) =>
        reader.TokenType == JsonTokenType.Null ? double.NaN : reader.GetDouble();

    public static string Text(double value) => double.IsFinite(value) ? Words.Exact(value) : "null";

    public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Number(ref reader);

    public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) =>
        writer.WriteRawValue(Text(value), skipInputValidation: true);
}

/// <summary>A series stays on one line.</summary>
internal sealed class SeriesConverter : JsonConverter<double[]>
{
    public override double[] Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartArray)
        {
            throw new JsonException();
        }

        List<double> values = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            values.Add(NumberConverter.Number(ref reader));
        }

        return [.. values];
    }

    public override void Write(Utf8JsonWriter writer, double[] value, JsonSerializerOptions options)
    {
        string numbers = string.Join(',', Array.ConvertAll(value, NumberConverter.Text));
        writer.WriteRawValue($"[{numbers}]", skipInputValidation: true);
    }
}
