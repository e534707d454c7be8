using CommandRunner;

namespace FileTools;

[CommandCatalog]
public static partial class Tools;
