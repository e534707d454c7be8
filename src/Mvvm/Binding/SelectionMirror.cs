using System.Collections.ObjectModel;
using System.Collections.Specialized;

namespace CommandRunner.Mvvm;

/// <summary>The runner's selection as a list that a control can edit.</summary>
internal sealed class SelectionMirror(Runner runner) : ObservableCollection<object>(runner.Selection)
{
    private bool _isSyncing;

    /// <summary>Leaves the items that still lead the selection in place, so that a list control keeps its anchor.</summary>
    public void Follow()
    {
        if (_isSyncing)
        {
            return;
        }

        Sync(() =>
        {
            var wanted = runner.Selection;
            var kept = this.Zip(wanted, ReferenceEquals).TakeWhile(isSame => isSame).Count();
            while (Count > kept)
            {
                RemoveAt(Count - 1);
            }

            foreach (var item in wanted.Skip(kept))
            {
                Add(item);
            }
        });
    }

    protected override void OnCollectionChanged(NotifyCollectionChangedEventArgs e)
    {
        base.OnCollectionChanged(e);
        if (!_isSyncing)
        {
            Sync(() => runner.Selection = this);

            // A handler may have chosen otherwise.
            Follow();
        }
    }

    private void Sync(Action copy)
    {
        _isSyncing = true;
        try
        {
            copy();
        }
        finally
        {
            _isSyncing = false;
        }
    }
}
