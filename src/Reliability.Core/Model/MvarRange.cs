namespace Reliability.Core.Model;

/// <summary>The reactive power that something can inject; what it absorbs is negative.</summary>
internal readonly record struct MvarRange(double Least, double Most)
{
    public static MvarRange operator +(MvarRange a, MvarRange b) => new(a.Least + b.Least, a.Most + b.Most);

    public static MvarRange operator *(MvarRange range, double factor) =>
        new(range.Least * factor, range.Most * factor);
}
