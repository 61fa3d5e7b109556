namespace VoleFit.Cli;

/// <summary>Text for a terminal, broken between words.</summary>
internal static class Lines
{
    /// <summary>The lines after the first are indented. A word that is wider than a line stays whole.</summary>
    public static List<string> Wrap(string text, int width, int indent)
    {
        string words = text.TrimStart(' ');
        List<string> lines = [text[..^words.Length]];
        bool isLineEmpty = true;
        foreach (string word in words.Split(' '))
        {
            if (!isLineEmpty && lines[^1].Length + 1 + word.Length >= width)
            {
                lines.Add(new string(' ', indent) + word);
            }
            else
            {
                lines[^1] += isLineEmpty ? word : $" {word}";
            }

            isLineEmpty = false;
        }

        return lines;
    }
}
