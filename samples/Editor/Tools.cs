using CommandRunner;

namespace Editor;

[CommandCatalog]
public static partial class Tools;
