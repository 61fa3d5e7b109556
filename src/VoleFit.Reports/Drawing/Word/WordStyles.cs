using DocumentFormat.OpenXml.Packaging;

namespace VoleFit.Reports.Drawing;

/// <summary>The identifiers of the styles in styles.xml. Word's own names there make pasted text take a paper's look.</summary>
internal static class WordStyles
{
    public const string Normal = "Normal";
    public const string Title = "Title";
    public const string Subtitle = "Subtitle";
    public const string Caption = "Caption";
    public const string Bullet = "ListBullet";
    public const string Question = "Question";
    public const string Listed = "Listed";
    public const string Small = "Small";
    public const string Alert = "Alert";
    public const string Code = "Code";
    public const string Picture = "Picture";
    public const string Cell = "Cell";
    public const string NumberCell = "NumberCell";

    public static string Heading(int level) => $"Heading{level}";

    public static void AddTo(MainDocumentPart main)
    {
        Fill(main.AddNewPart<StyleDefinitionsPart>("styles"), "styles.xml");
        Fill(main.AddNewPart<NumberingDefinitionsPart>("numbering"), "numbering.xml");
    }

    private static void Fill(OpenXmlPart part, string resource)
    {
        using Stream? xml = typeof(WordStyles).Assembly.GetManifestResourceStream(resource);
        if (xml is null)
        {
            throw new InvalidOperationException($"{resource} is not embedded in this build.");
        }

        part.FeedData(xml);
    }
}
