namespace Reliability.Core.Model;

/// <summary>A component fails or returns.</summary>
/// <param name="Time">When, in hours from the start of the year.</param>
/// <param name="Code">
/// Which component and which way, as one index for tables: twice the component, plus 1 if it goes down.
/// </param>
internal readonly record struct OutageEvent(double Time, int Code)
{
    public OutageEvent(double time, int component, bool isDown)
        : this(time, CodeOf(component, isDown)) { }

    public int Component => Code >> 1;

    public bool IsDown => (Code & 1) != 0;

    public static int CodeOf(int component, bool isDown) => 2 * component + (isDown ? 1 : 0);

    public static int ComponentOf(int code) => code >> 1;
}
