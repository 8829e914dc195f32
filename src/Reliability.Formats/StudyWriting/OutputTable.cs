using Reliability.Formats.Tables;

namespace Reliability.Formats.StudyWriting;

/// <summary>A table to write, with its header as the first line.</summary>
internal sealed record OutputTable(TableSchema Schema, IEnumerable<IEnumerable<string>> Lines);
