namespace Reliability.Reports.Markup;

/// <summary>A part of the report, with its own heading and its own entry in the contents.</summary>
internal sealed class Section(string title, params IEnumerable<Html> parts)
{
    private readonly string anchor = title.ToLowerInvariant().Replace(' ', '-');

    public Html Link => Html.Element("a", ("href", $"#{anchor}"), Html.Text(title));

    public Html ToHtml() =>
        Html.Element("section", ("id", anchor), Html.Element("h2", Html.Text(title)), Html.Join(parts));
}
