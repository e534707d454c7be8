namespace CommandRunner.Files;

/// <summary>A whole file to save through a <see cref="FileJournal"/>.</summary>
/// <param name="Path">The file. It keeps its mode, and a link to it stays a link.</param>
/// <param name="Content">What it is to hold.</param>
/// <param name="Expected">What it must hold now, or the save is refused. With null, it is created or replaced whatever it holds.</param>
public sealed record FileWrite(string Path, byte[] Content, byte[]? Expected);
