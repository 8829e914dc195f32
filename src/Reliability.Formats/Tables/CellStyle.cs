using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>What a file knows of a cell beyond its text.</summary>
/// <param name="IsText">Whether it is held as text, so that a number in it may have either decimal mark.</param>
/// <param name="Unit">The unit that its number format shows.</param>
internal readonly record struct CellStyle(bool IsText, UnitOfMeasure? Unit = null);
