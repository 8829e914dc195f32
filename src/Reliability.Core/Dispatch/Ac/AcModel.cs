namespace Reliability.Core.Dispatch.Ac;

internal enum AcModel
{
    Full,
    Linearised,
}
