using System.Text;
using System.Text.Unicode;

namespace VoleFit.Census.Reading;

/// <summary>Turns bytes into text, or asks which encoding they are in.</summary>
internal static class Encodings
{
    private const string Western = "åäöøæüßéèêëàâçîïôùûñáíóúðþýÿœšžÅÄÖØÆÜÉÈÊÀÇÎÔÑÁÍÓÚÐÞŠŽ’‘“”„–—…°²³µ·×½€±§«»©®\u00A0";

    static Encodings() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Encoding Named(string name)
    {
        string plain = name.ToUpperInvariant()
            .Replace("CP", "", StringComparison.Ordinal)
            .Replace("UTF", "UTF-", StringComparison.Ordinal)
            .Replace("--", "-", StringComparison.Ordinal);
        try
        {
            return int.TryParse(plain, out int page) && page > 0
                ? Strict(page)
                : Encoding.GetEncoding(
                    plain switch
                    {
                        "LATIN-1" or "ANSI" => "windows-1252",
                        "MAC" or "MACROMAN" or "MAC-ROMAN" or "MAC_ROMAN" => "macintosh",
                        "UTF-8-SIG" => "utf-8",
                        _ => plain.StartsWith("UTF", StringComparison.Ordinal) ? plain : name,
                    },
                    EncoderFallback.ExceptionFallback,
                    DecoderFallback.ExceptionFallback
                );
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InputException(
                $"--encoding {Words.Quote(name)} is not known. Try utf-8, utf-16, windows-1252, windows-1250, windows-1251, macintosh or shift_jis."
            );
        }
    }

    public static Encoding Strict(int page) =>
        Encoding.GetEncoding(page, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);

    public static string Text(InputFile file) => Decode(file.Bytes, null, new(file.Name));

    public static string Decode(byte[] bytes, string? asked, Account account)
    {
        int marked = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => 12000,
            [0, 0, 0xFE, 0xFF, ..] => 12001,
            [0xFF, 0xFE, ..] => 1200,
            [0xFE, 0xFF, ..] => 1201,
            [0xEF, 0xBB, 0xBF, ..] => 65001,
            _ => 0,
        };
        Encoding? given = asked is null ? null : Named(asked);
        Encoding encoding = marked > 0 ? Strict(marked) : given ?? Strict(Guess(bytes, account));
        account.Note($"Encoding: {encoding.WebName}{(marked > 0 ? ", by the file's own mark" : "")}.");
        if (Try(bytes, encoding) is not { } text)
        {
            string loose = Encoding
                .GetEncoding(
                    encoding.CodePage,
                    EncoderFallback.ReplacementFallback,
                    new DecoderReplacementFallback("\uFFFD")
                )
                .GetString(bytes);
            throw account.Refusal(
                $"the text is not {encoding.WebName}. Name its encoding with --encoding, or save it as \"CSV UTF-8\".",
                LineAt(loose, Math.Max(0, loose.IndexOf('\uFFFD', StringComparison.Ordinal)))
            );
        }

        text = text.TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
        return text.IndexOf('\0', StringComparison.Ordinal) is >= 0 and int zero
            ? throw account.Refusal(
                "this is not a text file or an Excel workbook. Save the sheet as CSV or .xlsx.",
                LineAt(text, zero)
            )
            : text;
    }

    private static int LineAt(string text, int index) =>
        Math.Max(text.AsSpan(0, index).Count('\n'), text.AsSpan(0, index).Count('\r')) + 1;

    private static string? Try(byte[] bytes, Encoding encoding)
    {
        try
        {
            return encoding.GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }

    private static int Guess(byte[] bytes, Account account)
    {
        int[] zeros =
        [
            .. Enumerable.Range(0, 2).Select(side => bytes.Take(2000).Where((b, i) => b == 0 && i % 2 == side).Count()),
        ];
        if (zeros.Max() > Math.Min(bytes.Length, 2000) / 8 && zeros.Min() < zeros.Max() / 8.0)
        {
            return zeros[1] > zeros[0] ? 1200 : 1201;
        }

        if (Utf8.IsValid(bytes) || bytes.Contains((byte)0))
        {
            return 65001;
        }

        // Western text has its few accents among plain letters. Other scripts come out as runs of them, or as odd signs.
        string western = Encoding.GetEncoding(1252).GetString(bytes);
        int odd = -1,
            first = western.AsSpan().IndexOfAnyExceptInRange('\0', '\u007F');
        for (int i = first, run = 0; i < western.Length && odd < 0; i++)
        {
            run = western[i] > 127 ? run + 1 : 0;
            bool misplaced =
                i > 0
                && i + 1 < western.Length
                && char.IsAsciiLetterLower(western[i - 1])
                && (
                    char.IsUpper(western[i])
                    || "šž”„†…".Contains(western[i], StringComparison.Ordinal)
                        && char.IsAsciiLetterLower(western[i + 1])
                );
            odd =
                run > 3 || (run > 0 && (misplaced || !Western.Contains(western[i], StringComparison.Ordinal))) ? i : -1;
        }

        string Sample(int page, int at) =>
            Words.Quote(
                Encoding
                    .GetEncoding(page)
                    .GetString(
                        bytes
                            .Skip(Array.FindLastIndex(bytes, at, b => b is < 32 or (byte)',' or (byte)';') + 1)
                            .TakeWhile(b => b is not (< 32 or (byte)',' or (byte)';'))
                            .Take(60)
                            .ToArray()
                    )
            );
        if (odd < 0)
        {
            account.Note(
                $"The file is not UTF-8, and reads well as Western European, as in {Sample(1252, first)}. If that looks wrong, give --encoding."
            );
            return 1252;
        }

        return
            Try(bytes, Strict(932)) is { } japanese
            && japanese
                .Take(100_000)
                .Zip(japanese.Skip(1))
                .Any(pair => IsJapanese(pair.First) && IsJapanese(pair.Second))
            && !japanese.AsSpan().ContainsAnyInRange('\uFF61', '\uFF9F')
            && bytes.Count(b => b is > 0x80 and < 0xA0) > japanese.Count(IsJapanese) * 0.8
            ? 932
            : throw account.Refusal(
                "the text is not UTF-8, and its encoding cannot be told. It reads "
                    + Words.List(
                        new[]
                        {
                            (1252, "windows-1252"),
                            (1250, "windows-1250"),
                            (1251, "windows-1251"),
                            (10000, "macintosh"),
                            (850, "cp850"),
                            (932, "shift_jis"),
                        }.Select(one => $"{Sample(one.Item1, odd)} with --encoding {one.Item2}"),
                        last: "or"
                    )
                    + ". Choose one, or save it as \"CSV UTF-8\".",
                LineAt(western, odd)
            );
    }

    private static bool IsJapanese(char c) => c is (>= '\u3040' and <= '\u30FF') or (>= '\u4E00' and <= '\u9FFF');
}
