namespace VoleFit.Results;

/// <summary>The refusal of a result that uses something that this version does not have.</summary>
internal static class NewerResult
{
    public static InputException Lacks(string what) =>
        new($"This VoleFit has no report for {what}.", "Install the version that wrote the result, or a later one.");
}
