namespace Reliability.Formats.SystemTables.Inventories;

internal enum EquipmentKind
{
    Generator,
    Branch,
    Link,
    Store,
    TimeLimited,
}
