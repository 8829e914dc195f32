using System.Globalization;

namespace Reliability.Library.Building;

/// <summary>Values as the text that the readers of tables take, whatever the current culture.</summary>
internal static class CellText
{
    /// <summary>The shortest text that reads back as the same number. Adding 0 turns -0 into 0.</summary>
    public static string Of(double number) => (number + 0.0).ToString("R", CultureInfo.InvariantCulture);

    public static string Of(bool truth) => truth ? "true" : "false";
}
