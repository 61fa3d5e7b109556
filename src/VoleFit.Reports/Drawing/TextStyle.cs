namespace VoleFit.Reports.Drawing;

internal readonly record struct TextStyle(float Size, bool Bold = false, uint Colour = Colours.Text)
{
    private const float LineSpacing = 1.38f;

    /// <summary>The distance from one baseline to the next.</summary>
    public float Leading => Size * LineSpacing;
}
