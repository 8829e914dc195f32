using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Markup;

/// <summary>A whole report, as one file that needs no other file, no script and no network.</summary>
internal static class Page
{
    /// <summary>The opening comes before the contents. A null section is left out.</summary>
    public static string Render(string name, string subject, Html opening, params IEnumerable<Section?> sections)
    {
        Section[] shown = [.. sections.OfType<Section>()];
        Html title = Element("title", Text($"{name}: {subject}"));
        Html header = Element("header", Box("subject", Text(subject)), Element("h1", Text(name)), opening);
        Html contents = Element("nav", shown.Select(section => section.Link));
        string body = string.Join('\n', shown.Select(section => section.ToHtml()));

        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            {title}
            <style>
            {StyleSheet()}</style>
            </head>
            <body>
            {header}
            {contents}
            {body}
            </body>
            </html>

            """;
    }

    private static string StyleSheet()
    {
        using StreamReader reader = new(typeof(Page).Assembly.GetManifestResourceStream("report.css")!);
        return reader.ReadToEnd();
    }
}
