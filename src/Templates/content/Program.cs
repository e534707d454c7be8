using CommandRunner.Cli;
using CommandRunner.Files;
using Starter._1;

// Try: dotnet run -- add-header --text "// Draft" --select "*.cs" --dry-run
return await new CommandHost(Tools.All)
    .WithWorkspace(FileWorkspace.Open)
    .RunAsync(args);
