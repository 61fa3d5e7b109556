namespace VoleFit.Tests;

internal static class Refusal
{
    /// <summary>Asserts that the library refuses its input, in a message that has these words.</summary>
    public static void Says(Action attempt, params string[] words)
    {
        InputException refusal = Assert.Throws<InputException>(attempt);
        Assert.All(words, word => Assert.Contains(word, refusal.Message));
    }
}
