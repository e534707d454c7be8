namespace CommandRunner.Tests;

/// <summary>The three laws, under random input on one thread: drags, attached edits, async runs, listeners, undos and redos.</summary>
public sealed class EditorModelTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1000)]
    [InlineData(2000)]
    public void However_things_overlap_undo_reaches_the_first_state_and_redo_the_last(int firstSeed) => MessageLoop.Run(loop =>
    {
        for (var seed = firstSeed; seed < firstSeed + 1000; seed++)
        {
            using var session = new Session(loop, seed);
            session.Play();
            session.Check();
        }
    });

    private sealed class Session : IDisposable
    {
        private readonly MessageLoop _loop;
        private readonly Random _random;
        private readonly Rig _rig = new(restoresSelection: true);
        private readonly IDisposable _attached;
        private readonly List<string> _log;
        private readonly List<UndoScope> _scopes = [];
        private readonly List<Task> _calls = [];
        private readonly Box[] _boxes = [new(), new()];
        private readonly UndoableList<int> _list = [-1, -2];
        private readonly UndoableDictionary<int, int> _map = [];
        private readonly UndoableSet<int> _set = [];
        private readonly int[] _foreign = [0, 0];
        private readonly int _kindsOfEdit;
        private readonly string _first;
        private string _saved;
        private (int X, int Count) _shown = (0, 2);
        private int _lastItem;

        public Session(MessageLoop loop, int seed)
        {
            (_loop, _random, _log) = (loop, new(seed), [$"seed {seed}"]);
            _kindsOfEdit = _random.Next(2, 13);
            _saved = _first = State;
            _attached = History.Attach();
            _rig.Script<Slow>().RunAsync = _rig.Script<SlowCareful>().RunAsync = (_, _) => WorkAsync();
            _rig.Script<A>().Run = _rig.Script<Careful>().Run = _ => Work();
            Listen(echoes: _random.Next(2) == 0, throws: _random.Next(2) == 0);
        }

        private UndoHistory History => _rig.History;

        private string State =>
            $"{_boxes[0].X} {_boxes[1].X} [{string.Join(',', _list)}] {string.Concat(_map.OrderBy(pair => pair.Key))} {string.Concat(_set.Order())} {string.Join(',', _foreign)}";

        public void Dispose() => _attached.Dispose();

        public void Play()
        {
            for (var i = _random.Next(5, 40); i > 0; i--)
            {
                Input();
                Expect(_shown == (_boxes[0].X, _list.Count), "a view is out of step");
            }

            while (_loop.PumpOne() || _scopes.Count > 0)
            {
                _loop.Input(() => Tolerate(EndAScope));
            }

            Expect(_calls.TrueForAll(call => call.IsCompleted) && !_rig.Runner.IsBusy, "a call never finished");
            Expect(_calls.TrueForAll(call => call.Exception?.InnerExceptions.All(IsExpected) != false), "a call failed");
        }

        public void Check()
        {
            var (depth, now) = (History.UndoCount, State);
            Travel(History.Undo, () => History.UndoCount > 0);
            Expect(State == _first, $"undoing everything gave {State}");
            Travel(History.Redo, () => History.UndoCount < depth);
            Expect(State == now, $"redoing gave {State}, not {now}");
        }

        private static bool IsExpected(Exception error) => error switch
        {
            AggregateException several => several.InnerExceptions.All(IsExpected),
            InvalidOperationException => error.Message.Contains("would hang") || error.Message.Contains("holds changes"),
            _ => error is FormatException,
        };

        private static void Tolerate(Action action)
        {
            try
            {
                action();
            }
            catch (Exception error) when (IsExpected(error))
            {
            }
        }

        private void Travel(Func<bool> move, Func<bool> goesOn)
        {
            for (var moves = 0; goesOn(); moves++)
            {
                Expect(moves < 200, "a step cannot be replayed");
                Tolerate(() => move());
                Expect(!History.IsClean || State == _saved, $"{State} counts as clean, but {_saved} was saved");
            }
        }

        private void Expect(bool holds, string otherwise) => Assert.True(holds, $"{otherwise}, after: {string.Join("; ", _log)}");

        private void Listen(bool echoes, bool throws)
        {
            if (throws)
            {
                _boxes[0].PropertyChanged += (_, _) => throw new FormatException();
                _list.CollectionChanged += (_, _) => throw new FormatException();
                History.Changed += () => throw new FormatException();
            }

            if (echoes)
            {
                _boxes[1].PropertyChanged += (_, _) => History.Step("Echo", () => _boxes[1].X &= ~1);
            }

            _boxes[0].PropertyChanged += (_, _) => _shown.X = _boxes[0].X;
            _list.CollectionChanged += (_, change) => _shown.Count += change.NewItems is null && change.OldItems is null
                ? _list.Count - _shown.Count
                : (change.NewItems?.Count ?? 0) - (change.OldItems?.Count ?? 0);
        }

        private void Input()
        {
            (string Name, Action Handle)[] inputs =
            [
                ("edit", Edit), ("edit", Edit), ("edit", Edit),
                ("pump", () => _loop.PumpOne()), ("pump", () => _loop.PumpOne()),
                ("step", () => History.Step("Step", Edit, mergeKey: _random.Next(2))),
                ("begin", () => _scopes.Add(History.Begin("Drag"))),
                ("begin and edit", BeginAndEdit),
                ("end", EndAScope), ("end", EndAScope),
                ("start", () => _calls.Add(_rig.Runner.ExecuteAsync(Pick<CommandDefinition>(Slow.Definition, SlowCareful.Definition, Careful.Definition)))),
                ("start in a scope", () => History.Step("Drop", () => _calls.Add(_rig.Runner.ExecuteAsync(SlowCareful.Definition)))),
                ("undo later", () => _calls.Add(History.UndoAsync())),
                ("redo later", () => _calls.Add(History.RedoAsync())),
                ("block", Block),
                ("save", Save),
                ("pause", () => _rig.Clock.Elapsed += TimeSpan.FromSeconds(2)),
            ];
            var (name, handle) = Pick(inputs);
            _log.Add(name);
            _loop.Input(() => Tolerate(handle));
        }

        /// <summary>Each refusal waits a moment, to tell a UI thread from a pool, so most tries are left out while the runner is busy.</summary>
        private void Block()
        {
            if (!_rig.Runner.IsBusy || _random.Next(16) == 0)
            {
                Pick(() => History.Undo(), () => History.Undo(), () => History.Redo(), new Action(() => _rig.Runner.Execute(A.Definition)))();
            }
        }

        private void Save()
        {
            _saved = State;
            History.MarkClean();
        }

        private void BeginAndEdit()
        {
            _scopes.Add(History.Begin("Outer"));
            Tolerate(Edit);
            _scopes.Add(History.Begin("Inner"));
            Edit();
        }

        private void EndAScope()
        {
            if (_scopes.Count > 0)
            {
                var scope = Pick([.. _scopes]);
                _scopes.Remove(scope);
                var commits = _random.Next(2) == 0;
                _log.Add(commits ? "commit" : "dispose");
                (commits ? scope.Commit : new Action(scope.Dispose))();
            }
        }

        private async Task WorkAsync()
        {
            Edit();
            await Task.Yield();
            Edit();
            await Task.Yield();
            Work();
        }

        private void Work()
        {
            Edit();
            if (_random.Next(4) == 0)
            {
                _log.Add("modal");
                Input();
                Edit();
            }

            if (_random.Next(3) == 0)
            {
                _log.Add("fail");
                throw new IOException();
            }
        }

        private void Edit()
        {
            var (kind, value) = (_random.Next(_kindsOfEdit), _random.Next(4));
            _log.Add($"{kind}:{value}");
            Action edit = kind switch
            {
                0 or 1 => () => _boxes[kind].X = value,
                2 => () => _list.Insert(value % (_list.Count + 1), ++_lastItem),
                3 when _list.Count > 0 => () => _list.RemoveAt(value % _list.Count),
                4 when _list.Count > 0 => () => _list.Move(0, value % _list.Count),
                5 when _list.Count > 0 => () => _list[value % _list.Count] = ++_lastItem,
                6 => () => _list.RemoveAll(item => item % 2 == value % 2),
                7 => () => _map[value % 2] = value,
                8 => value == 0 ? _map.Clear : () => _map.Remove(value % 2),
                9 => value == 0 ? _set.Clear : () => _set.SymmetricExceptWith([value]),
                10 => () => UndoScope.Set(_foreign, _foreign[0], value, static (cells, number) => cells[0] = number),
                _ => () => SetByHand(value),
            };
            edit();
        }

        private void SetByHand(int value)
        {
            var before = _foreign[1];
            _foreign[1] = value;
            UndoScope.Record(() => _foreign[1] = before, () => _foreign[1] = value);
        }

        private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];
    }
}
