using System.Numerics;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>One end of a line, in per unit.</summary>
/// <remarks>
/// The current into it is SelfAdmittance * (the voltage at the near bus) + MutualAdmittance * (the voltage at the far
/// bus). Line k starts at terminal 2k and ends at terminal 2k + 1.
/// </remarks>
/// <param name="NearBus">The bus at this end.</param>
/// <param name="FarBus">The bus at the other end.</param>
/// <param name="SelfAdmittance">It includes the charging, the tap and any shunt that is switched with the line.</param>
/// <param name="MutualAdmittance">It includes the tap and the phase shift.</param>
/// <param name="Rating">The limit on the apparent power, which is infinite if there is none.</param>
/// <param name="Slot">The slot of the tile in the near bus's row and the far bus's column.</param>
internal readonly record struct Terminal(
    int NearBus,
    int FarBus,
    Complex SelfAdmittance,
    Complex MutualAdmittance,
    double Rating,
    int Slot
)
{
    public bool HasRating => double.IsFinite(Rating);

    public double SquaredRating => Rating * Rating;

    public static int StartOf(int line) => 2 * line;

    public static bool IsStart(int terminal) => (terminal & 1) == 0;

    public static int LineOf(int terminal) => terminal >> 1;

    /// <summary>The terminal at the other end of the same line.</summary>
    public static int OppositeOf(int terminal) => terminal ^ 1;
}
