using CommandRunner;

namespace PlaceTools;

[CommandCatalog]
public static partial class Tools;
