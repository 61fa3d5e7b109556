namespace VoleFit.Census;

/// <summary>The kinds of trap, or other methods, with which a panel was trapped.</summary>
/// <param name="Column">The user's column that names them.</param>
/// <param name="Names">In order of first use. The others' catches are measured against the first's.</param>
/// <param name="OfCell">
/// Each cell's place among the names. A cell that was not trapped has its site's last method before it, or its first.
/// </param>
internal sealed record TrappingMethods(string Column, string[] Names, int[] OfCell);
