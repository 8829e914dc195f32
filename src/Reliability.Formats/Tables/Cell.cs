using Reliability.Formats.Problems;

namespace Reliability.Formats.Tables;

/// <summary>One cell of a table.</summary>
/// <param name="Text">Its text, with no space around it.</param>
/// <param name="Place">Where it stands.</param>
/// <param name="TypedAsText">Whether a workbook holds it as text, so that it may have either decimal mark.</param>
internal readonly record struct Cell(string Text, InputPlace Place, bool TypedAsText = false);
