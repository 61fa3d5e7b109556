using System.Text;
using VoleFit.Inference;

namespace VoleFit.Tests.Census;

/// <summary>Sheets and workbooks with a few random edits.</summary>
internal static class DamagedFiles
{
    private const int SeedsPerWorkbook = 20;
    private const int HeaderBytes = 90;

    private static readonly byte[][] Workbooks =
    [
        File.ReadAllBytes(Files.Fixture("census.xlsx")),
        File.ReadAllBytes(Files.Fixture("census.xls")),
    ];

    private static readonly string[] Pieces = (
        "\"|,|;|\n|\t| |#|0|-|.|/|2001|99999999999|1e308|"
        + "spring|total|date|site|species|trap|month|day|effort|\u001b|٣|年|(|\0"
    ).Split('|');

    private enum Edit
    {
        ChangeByte,
        Delete,
        Replace,
        Insert,
    }

    public static byte[] Make(int seed)
    {
        var random = new RandomStream(seed);
        var isWorkbook = seed % SeedsPerWorkbook == 0;
        var whole = isWorkbook ? Workbooks[seed / SeedsPerWorkbook % 2] : Sheet(seed, random);
        List<byte> bytes = [.. whole];
        for (var edits = 1 + random.Next(5); edits > 0 && bytes.Count > 0; edits--)
        {
            var aimsAtHeader = random.Next(2) == 0;
            var at = random.Next(aimsAtHeader ? Math.Min(HeaderBytes, bytes.Count) : bytes.Count);
            var edit = isWorkbook ? Edit.ChangeByte : (Edit)random.Next(4);
            bytes.RemoveRange(at, Math.Min(BytesRemoved(edit, random), bytes.Count - at));
            bytes.InsertRange(at, BytesAdded(edit, random));
        }

        return [.. bytes];
    }

    /// <summary>Every other sheet is in UTF-8, in which the added pieces can be read.</summary>
    private static byte[] Sheet(int seed, RandomStream random)
    {
        var sheet = new RandomSheet(random);
        return seed % 2 == 0 ? sheet.Bytes : Encoding.UTF8.GetBytes(sheet.Text);
    }

    private static int BytesRemoved(Edit edit, RandomStream random) =>
        edit switch
        {
            Edit.ChangeByte => 1,
            Edit.Insert => 0,
            _ => random.Next(12),
        };

    private static byte[] BytesAdded(Edit edit, RandomStream random) =>
        edit switch
        {
            Edit.ChangeByte => [(byte)random.Next(256)],
            Edit.Delete => [],
            _ => Encoding.UTF8.GetBytes(Pieces[random.Next(Pieces.Length)]),
        };
}
