namespace VoleFit.Reports.Documents;

/// <summary>A stretch of text, on the line or under it.</summary>
internal readonly record struct TextRun(string Text, bool IsSubscript);

/// <summary>Unicode's subscripts, for formats that have real ones. Few fonts have them all.</summary>
internal static class Subscripts
{
    public const string Lowered = "₀₁₂₃₄₅₆₇₈₉₊₋ₐₘₜₓⱼ";
    private const string Plain = "0123456789+−amtxj";

    public static string Of(int number) => string.Concat($"{number}".Select(digit => Lowered[digit - '0']));

    public static IEnumerable<TextRun> Split(string text)
    {
        int start = 0;
        for (int end = 1; end <= text.Length; end++)
        {
            bool isSubscript = IsLowered(text[start]);
            if (end == text.Length || IsLowered(text[end]) != isSubscript)
            {
                string run = text[start..end];
                yield return new(isSubscript ? string.Concat(run.Select(Raised)) : run, isSubscript);
                start = end;
            }
        }
    }

    private static bool IsLowered(char character) => Lowered.Contains(character, StringComparison.Ordinal);

    private static char Raised(char character) => Plain[Lowered.IndexOf(character, StringComparison.Ordinal)];
}
