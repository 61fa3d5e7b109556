// VoleFit and System.CommandLine each have a Command and an Option. The plain names are VoleFit's.
global using CliCommand = System.CommandLine.Command;
global using CliOption = System.CommandLine.Option;
global using Command = VoleFit.Requests.Command;
global using Option = VoleFit.Requests.Option;
