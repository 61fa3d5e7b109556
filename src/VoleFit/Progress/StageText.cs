using System.Diagnostics;
using VoleFit.Inference;

namespace VoleFit.Progress;

/// <summary>The words beside a progress bar.</summary>
internal static class StageText
{
    public static string Text(this Stage stage) =>
        stage switch
        {
            Stage.Sampling => "sampling",
            Stage.SamplingAgain => "sampling again with shorter steps",
            Stage.SamplingOn longer => $"sampling on to {longer.DrawsPerChain} draws a chain",
            Stage.Named named => named.Name,
            Stage.Part part => $"{part.Number} of {part.Count}, {part.Inner.Text()}",
            Stage.Labelled labelled => $"{labelled.Label}: {labelled.Inner.Text()}",
            _ => throw new UnreachableException($"{stage} has no words."),
        };
}
