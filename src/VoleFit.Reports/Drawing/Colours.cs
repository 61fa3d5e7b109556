namespace VoleFit.Reports.Drawing;

/// <summary>The colours of text, rules and boxes, as 0xAARRGGBB. The data's colours are in the palette.</summary>
internal static class Colours
{
    public const uint Text = 0xFF1A1A1A;
    public const uint SmallText = 0xFF333333;
    public const uint Muted = 0xFF555555;
    public const uint Accent = 0xFF005A8C;
    public const uint FaintRule = 0xFFCCCCCC;
    public const uint AlertText = 0xFF8A2E00;
    public const uint AlertBackground = 0xFFFDEBDD;
    public const uint CodeBackground = 0xFFF1F3F5;
}
