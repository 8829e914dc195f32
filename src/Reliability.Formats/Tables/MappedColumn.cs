using Reliability.Formats.Problems;

namespace Reliability.Formats.Tables;

/// <summary>A study file's word that a table's column is the one with this heading in the file.</summary>
internal sealed record MappedColumn(string Column, string Heading, InputPlace Place = default);
