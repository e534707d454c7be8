using System.ComponentModel;

namespace CommandRunner.CompilerServices;

/// <summary>For generated code: a button.</summary>
/// <param name="name">The name of its method.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ButtonSchema(string name) : ArgumentSchema(name, ArgumentKind.Button)
{
    /// <inheritdoc/>
    public override Type Type => typeof(void);
}
