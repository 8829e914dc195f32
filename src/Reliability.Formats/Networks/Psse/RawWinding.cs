using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Psse;

/// <summary>One winding of a transformer.</summary>
/// <param name="Bus">The bus that it is joined to.</param>
/// <param name="Line">Its own line of the transformer's record.</param>
/// <param name="Columns">The columns of that line.</param>
/// <param name="Ratio">Its ratio, in per unit of the bus's base voltage.</param>
internal sealed record RawWinding(string Bus, NetworkRecord Line, RawWindingColumns Columns, double Ratio);
