using VoleFit.Problems;

namespace VoleFit.Census;

/// <summary>What the reader takes. Each is far above real use.</summary>
internal static class Limits
{
    public const int Megabyte = 1 << 20;
    public const int FileBytes = 128 * Megabyte;
    public const int UnpackedBytes = 256 * Megabyte;
    public const int Rows = 2_000_000;
    public const int Columns = 5_000;
    public const int Cells = 25_000_000;

    /// <summary>Characters in a cell.</summary>
    public const int FieldLength = 32_767;

    /// <summary>How many are listed before the reader gives up.</summary>
    public const int Problems = 20;

    public const int FirstYear = 1500;
    public const int LastYear = 2999;

    public static InputException Passed(
        string place,
        string what,
        string cure = "Split the file, or save only the census."
    ) => new(new Problem($"this is past the limit of {what}.", cure).At(place));

    public static void Check(string place, long rows, long columns)
    {
        if (rows > Rows)
        {
            throw Passed(place, Words.Count(Rows, "row"));
        }

        if (columns > Columns)
        {
            throw Passed(place, Words.Count(Columns, "column"));
        }

        if (rows * columns > Cells)
        {
            throw Passed(place, Words.Count(Cells, "cell"));
        }
    }
}
