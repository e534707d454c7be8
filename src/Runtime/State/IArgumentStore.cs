namespace CommandRunner;

/// <summary>Keeps committed values beyond a runner's life. They are kept as text, so that they outlive a changed schema.</summary>
public interface IArgumentStore
{
    /// <summary>A command's saved values by argument name; empty if it has none.</summary>
    IReadOnlyDictionary<string, string?> Load(string command);

    /// <summary>Saves these values, and keeps the command's others. Null text stands for the value null.</summary>
    void Save(string command, IReadOnlyDictionary<string, string?> values);
}
