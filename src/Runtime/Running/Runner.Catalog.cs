namespace CommandRunner;

public sealed partial class Runner
{
    /// <summary>Raised after <see cref="ReplaceCatalog"/>.</summary>
    public event Action? CatalogChanged;

    /// <summary>The commands that can be found by name.</summary>
    public CommandCatalog Catalog { get; private set; }

    /// <summary>
    /// Swaps in another version of the commands, once any run in progress is over. Each takes over the values, configuration and output
    /// of the old one with its name. The active command stays active with no hook called, or is deselected if it is gone.
    /// </summary>
    /// <param name="catalog">The new version.</param>
    /// <param name="convert">Gives a configuration value as the new code needs it, whose types may be its own; null forgets the value.</param>
    public void ReplaceCatalog(CommandCatalog catalog, Func<object, object?>? convert = null)
    {
        ArgumentNullException.ThrowIfNull(catalog);
        InTurn("it again once IsBusy is false", () =>
        {
            var active = Active is null ? null : catalog.Find(Active.Name);
            if (active is null)
            {
                SwitchTo(null, caller: null);
            }

            foreach (var (old, state) in _states)
            {
                var successor = catalog.Find(old.Name);

                // Code of an earlier version may have run its own copy of the command since. That one's state is not the user's.
                if (successor != old && _states.TryRemove(old, out _) && successor is not null && (Catalog.Find(old.Name) ?? old) == old)
                {
                    _states[successor] = state.HandOverTo(successor, convert);
                }
            }

            (Catalog, Active) = (catalog, active);
            return true;
        });
        Raise(nameof(CatalogChanged), CatalogChanged);
    }
}
