using System.Net;
using System.Text;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace VoleFit.Cli.Serve;

/// <summary>The pages of docs/ as HTML. They keep their names, so that their links to each other still work.</summary>
internal static class Manual
{
    public const string FirstPage = "page.md";

    private const string Folder = "docs/";
    private const string ListOfPages = "## The manual";

    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
        .Build();

    public static byte[]? File(string name) => Embedded.Read(Folder + name);

    /// <summary>Null unless the name is a page's.</summary>
    public static string? Page(string name)
    {
        if (Path.GetExtension(name) != ".md" || File(name) is not { } bytes)
        {
            return null;
        }

        MarkdownDocument page = Markdown.Parse(Encoding.UTF8.GetString(bytes), Pipeline);
        foreach (LinkInline link in page.Descendants<LinkInline>().Where(LeavesManual).ToList())
        {
            link.ReplaceBy(new EmphasisInline { DelimiterChar = '*', DelimiterCount = 1 }, copyChildren: true);
        }

        return $"""
            <!doctype html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>VoleFit manual</title><link rel="icon" href="data:,">
            <link rel="stylesheet" href="/manual.css"></head>
            <body><nav aria-label="Pages"><b>VoleFit manual</b>{Menu(name)}</nav>
            <main>{page.ToHtml(Pipeline)}</main></body></html>
            """;
    }

    /// <summary>The rest of the repository is not in the program.</summary>
    private static bool LeavesManual(LinkInline link) => link.Url?.StartsWith("../", StringComparison.Ordinal) is true;

    /// <summary>In the order of the README's table.</summary>
    private static string Menu(string current)
    {
        string readme = Encoding.UTF8.GetString(Embedded.Read("README.md") ?? []);
        var menu = new StringBuilder();
        foreach (LinkInline link in Markdown.Parse(readme.Split(ListOfPages)[^1], Pipeline).Descendants<LinkInline>())
        {
            if (link.Url is { } url && url.StartsWith(Folder, StringComparison.Ordinal))
            {
                string name = url[Folder.Length..];
                string mark = name == current ? " aria-current=\"page\"" : "";
                string words = WebUtility.HtmlEncode(string.Concat(link.Descendants<LiteralInline>()));
                menu.Append("<a href=\"/manual/")
                    .Append(name)
                    .Append('"')
                    .Append(mark)
                    .Append('>')
                    .Append(words)
                    .Append("</a>");
            }
        }

        return menu.ToString();
    }
}
