using CommandRunner.Cli;
using CommandRunner.Files;
using CommandRunner.Panel;
using Starter._1;

// Try: dotnet run -- add-header --text "// Draft" --select "*.cs" --dry-run
// Or:  dotnet run -- panel
return await new CommandHost(Tools.All)
    .WithWorkspace(FileWorkspace.Open)
    .WithPanel()
    .RunAsync(args);
