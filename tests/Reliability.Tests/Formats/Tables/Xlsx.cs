using System.IO.Compression;
using System.Text;

namespace Reliability.Tests.Formats.Tables;

/// <summary>The parts of a workbook as XML, for a test to change and to zip.</summary>
internal sealed class Xlsx
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Package = "http://schemas.openxmlformats.org/package/2006";
    private const string Type = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    /// <summary>
    /// Each sheet is given as CSV. A cell that starts with a space is the rest of a c element. The styles from 1 on
    /// are a date, hours, a duration, a percentage, GW and a time of day.
    /// </summary>
    public Xlsx(params (string Name, string Csv)[] sheets)
    {
        string Each(Func<int, string> xml) => string.Concat(Enumerable.Range(0, sheets.Length).Select(xml));
        Parts["[Content_Types].xml"] = $"""
            <Types xmlns="{Package}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
            <Default Extension="xml" ContentType="{Type}.worksheet+xml"/><Override PartName="/xl/workbook.xml" ContentType="{Type}.sheet.main+xml"/>
            <Override PartName="/xl/styles.xml" ContentType="{Type}.styles+xml"/><Override PartName="/xl/strings.xml" ContentType="{Type}.sharedStrings+xml"/></Types>
            """;
        Parts["_rels/.rels"] = Relationships(Link("w", "officeDocument", "xl/workbook.xml"));
        Parts["xl/_rels/workbook.xml.rels"] = Relationships(
            Link("y", "styles", "styles.xml")
                + Link("t", "sharedStrings", "strings.xml")
                + Each(i => Link($"s{i}", "worksheet", $"{i}.xml"))
        );
        string sheetList = Each(i => $"<sheet name='{sheets[i].Name}' sheetId='{i + 1}' r:id='s{i}'/>");
        Parts["xl/workbook.xml"] =
            $"""<workbook xmlns="{Main}" xmlns:r="{Office}"><workbookPr/><sheets>{sheetList}</sheets></workbook>""";
        Parts["xl/styles.xml"] = $"""
            <styleSheet xmlns="{Main}"><numFmts><numFmt numFmtId="164" formatCode="dd\.mm\.yy hh:mm"/><numFmt numFmtId="165" formatCode='[Red]0.0 "h"'/>
            <numFmt numFmtId="166" formatCode="[h]:mm"/><numFmt numFmtId="167" formatCode='0.00\ "GW"'/></numFmts>
            <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="166"/><xf numFmtId="9"/><xf numFmtId="167"/><xf numFmtId="20"/></cellXfs></styleSheet>
            """;
        Parts["xl/strings.xml"] =
            $"""<sst xmlns="{Main}"><si><r><t>G</t></r><r><t>1</t></r><rPh sb="0" eb="1"><t>gee</t></rPh></si></sst>""";
        foreach ((int i, (_, string csv)) in sheets.Index())
        {
            string rows = string.Concat(csv.Split('\n').Select(Row));
            Parts[$"xl/{i}.xml"] = $"""<worksheet xmlns="{Main}"><sheetData>{rows}</sheetData></worksheet>""";
        }
    }

    public SortedDictionary<string, string> Parts { get; } = new(StringComparer.Ordinal);

    /// <summary>Merges ranges, such as G2:G3, on the sheet at a position.</summary>
    public Xlsx Merge(int sheet, params string[] ranges)
    {
        string merged = string.Concat(ranges.Select(range => $"<mergeCell ref='{range}'/>"));
        string part = $"xl/{sheet}.xml";
        Parts[part] = Parts[part].Replace("</sheetData>", $"</sheetData><mergeCells>{merged}</mergeCells>");
        return this;
    }

    public byte[] ToBytes()
    {
        using MemoryStream bytes = new();
        using (ZipArchive archive = new(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, string xml) in Parts)
            {
                using Stream part = archive.CreateEntry(name, CompressionLevel.NoCompression).Open();
                part.Write(Encoding.UTF8.GetBytes(xml));
            }
        }
        return bytes.ToArray();
    }

    private static string Relationships(string links) =>
        $"<Relationships xmlns='{Package}/relationships'>{links}</Relationships>";

    private static string Link(string id, string type, string target) =>
        $"<Relationship Id='{id}' Type='{Office}/{type}' Target='{target}'/>";

    private static string Row(string line, int row)
    {
        if (line.Length == 0)
            return "";
        return $"<row r='{row + 1}'>{string.Concat(line.Split(',').Select(Cell))}</row>";

        string Cell(string cell, int column) =>
            cell.Length == 0 ? "" : $"<c r='{(char)('A' + column)}{row + 1}'{Content(cell)}</c>";
    }

    private static string Content(string cell) =>
        cell[0] switch
        {
            ' ' => cell,
            >= '0' and <= '9' => $"><v>{cell}</v>",
            _ => $" t='inlineStr'><is><t>{cell}</t></is>",
        };
}
