using System.Collections.Immutable;
using CsCheck;

namespace CommandRunner.Tests;

/// <summary>Random nested runs, failures, undos and redos, against a model that only copies whole states.</summary>
public sealed class UndoModelTests
{
    private static readonly Gen<Op> Edit = Gen.OneOf<Op>(
        Gen.Int[0, 3].Select(value => (Op)new Set(value)),
        Gen.Int[0, 3].Select(value => (Op)new Push(value)),
        Gen.Const<Op>(new Pop()));

    private static readonly Gen<Op> Move = Gen.Frequency((3, RunAt(0)), (2, Gen.Const<Op>(new Undo())), (1, Gen.Const<Op>(new Redo())));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_document_and_the_history_always_agree_with_the_model(uint seed)
    {
        var random = new PCG(seed, seed);
        for (var session = 0; session < 150; session++)
        {
            // Sample seeds only its first case, so the cases are drawn here.
            var (actual, model) = (new Actual(), new Model());
            foreach (var move in Move.Array[1, 25].Generate(random, null, out _))
            {
                Assert.Equal(model.Apply(move), actual.Apply(move));
                Assert.Equal(model.ToString(), actual.ToString());
            }
        }
    }

    private static Gen<Op> RunAt(int depth) => Gen.Select(
        Gen.Bool,
        Gen.Bool,
        (depth == 3 ? Edit : Gen.Frequency((3, Edit), (1, Gen.Const<Op>(new Throw())), (2, RunAt(depth + 1)))).Array[0, 4],
        (rollsBack, isCaught, body) => (Op)new Run(depth, rollsBack, isCaught, body));

    private abstract record Op;

    private sealed record Set(int Value) : Op;

    private sealed record Push(int Value) : Op;

    private sealed record Pop : Op;

    private sealed record Throw : Op;

    private sealed record Undo : Op;

    private sealed record Redo : Op;

    private sealed record Run(int Depth, bool RollsBack, bool IsCaught, Op[] Body) : Op;

    private sealed class Actual
    {
        private readonly Runner _runner = new(Tools.All);
        private readonly Box _box = new();
        private readonly UndoableList<int> _list = [];

        public bool Apply(Op move) => move switch
        {
            Run run => _runner.Execute(Link.NameOf(run.Depth, run.RollsBack), Values(run)).Status == RunStatus.Succeeded,
            Undo => _runner.History.Undo(),
            _ => _runner.History.Redo(),
        };

        public override string ToString() => $"{_box.X} [{string.Join(' ', _list)}] {_runner.History.UndoCount}/{_runner.History.RedoCount}";

        private Dictionary<string, object?> Values(Run run) => new() { ["Body"] = (Action<Props>)(props => Array.ForEach(run.Body, op => Do(props, op))) };

        private void Do(Props props, Op op)
        {
            switch (op)
            {
                case Set set:
                    _box.X = set.Value;
                    break;
                case Push push:
                    _list.Add(push.Value);
                    break;
                case Pop when _list.Count > 0:
                    _list.RemoveAt(0);
                    break;
                case Throw:
                    throw new IOException();
                case Run run:
                    try
                    {
                        props.RunCommand(Link.NameOf(run.Depth, run.RollsBack), Values(run));
                    }
                    catch (IOException) when (run.IsCaught)
                    {
                    }

                    break;
            }
        }
    }

    /// <summary>Only sets that cancel out can leave no edit behind, so the model notes whether the list was touched.</summary>
    private sealed record State(int X, ImmutableList<int> List, int ListEdits);

    private sealed class Model
    {
        private readonly Stack<State> _past = new();
        private readonly Stack<State> _future = new();
        private State _now = new(0, [], 0);

        public bool Apply(Op move)
        {
            if (move is not Run)
            {
                var (from, to) = move is Undo ? (_past, _future) : (_future, _past);
                var canMove = from.Count > 0;
                if (canMove)
                {
                    to.Push(_now);
                    _now = from.Pop();
                }

                return canMove;
            }

            var before = _now;
            var succeeded = Do((Run)move with { IsCaught = false });
            if (_now.X != before.X || _now.ListEdits != before.ListEdits)
            {
                _past.Push(before);
                _future.Clear();
            }

            return succeeded;
        }

        public override string ToString() => $"{_now.X} [{string.Join(' ', _now.List)}] {_past.Count}/{_future.Count}";

        private bool Do(Op op)
        {
            var before = _now;
            if (op is Run run)
            {
                var succeeded = run.Body.All(Do);
                _now = !succeeded && run.RollsBack ? before : _now;
                return succeeded || run.IsCaught;
            }

            _now = op switch
            {
                Set set when set.Value != _now.X => new(set.Value, _now.List, _now.ListEdits),
                Push push => new(_now.X, _now.List.Add(push.Value), _now.ListEdits + 1),
                Pop when !_now.List.IsEmpty => new(_now.X, _now.List.RemoveAt(0), _now.ListEdits + 1),
                _ => _now,
            };
            return op is not Throw;
        }
    }
}
