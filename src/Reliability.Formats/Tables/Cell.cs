using Reliability.Formats.Problems;

namespace Reliability.Formats.Tables;

/// <summary>The text of a cell, with no space around it. One <paramref name="TypedAsText"/> may have either decimal mark.</summary>
internal readonly record struct Cell(string Text, InputPlace Place, bool TypedAsText = false);
