using System.Text.Json.Nodes;
using VoleFit.Cli;

namespace VoleFit.Tests;

/// <summary>One run of the program, inside this process: its exit code, and what it printed.</summary>
internal sealed record Run(int Exit, string Out, string Error)
{
    private const int BadInput = 2;
    private const string StackFrame = "   at ";

    public JsonNode Json => JsonNode.Parse(Out);

    /// <summary>The first population's entry in the results.</summary>
    public JsonNode First => Json["results"][0];

    public static Run Volefit(params string[] args) => Until(CancellationToken.None, args);

    public static Run Until(CancellationToken cancellation, params string[] args)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        int exit = Commands.Run(args, new Terminal(output, error, false, cancellation));
        return new(exit, output.ToString(), error.ToString());
    }

    /// <summary>Asserts that the input was refused, in a message that has these words and no stack trace.</summary>
    public void Refuses(params string[] words)
    {
        Assert.True(Exit == BadInput, $"exit {Exit}: {Error}");
        Assert.All(words, word => Assert.Contains(word, Error));
        Assert.DoesNotContain(StackFrame, Error);
    }
}
