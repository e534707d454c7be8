namespace CommandRunner;

/// <summary>A dropdown's option.</summary>
/// <param name="Name">What the user sees, and what is saved.</param>
/// <param name="Value">What the command gets.</param>
public readonly record struct DropdownOption<T>(string Name, T Value);
