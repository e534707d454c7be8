using CommandRunner;

namespace Starter._1;

/// <summary>Every command of this project.</summary>
[CommandCatalog]
public static partial class Tools;
