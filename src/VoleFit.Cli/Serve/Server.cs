using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using VoleFit.Census;

namespace VoleFit.Cli.Serve;

/// <summary><c>volefit serve</c>: the page and its routes, on loopback alone.</summary>
internal static class Server
{
    /// <summary>Runs until it is cancelled. With no <paramref name="keepIn"/>, the results last only as long.</summary>
    public static void Run(int port, string? keepIn, int threads, Action<string> ready, CancellationToken cancellation)
    {
        string folder = keepIn is null
            ? Directory.CreateTempSubdirectory("volefit").FullName
            : Path.GetFullPath(keepIn);
        try
        {
            using var jobs = new Jobs(folder, threads, cancellation);
            using WebApplication app = Build(port);
            app.Use(Guard.Handle);
            new Routes(new Uploads(), jobs).AddTo(app);
            Start(app, port);
            ready(app.Urls.Single());
            app.WaitForShutdownAsync(cancellation).GetAwaiter().GetResult();
        }
        finally
        {
            if (keepIn is null)
            {
                Directory.Delete(folder, recursive: true);
            }
        }
    }

    private static WebApplication Build(int port)
    {
        // The empty builder reads no settings from files or the environment, so nothing can add another address.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(ListenOnLoopback);
        builder.Services.AddRoutingCore();
        var enumsAsWords = new JsonStringEnumConverter(JsonNamingPolicy.CamelCase);
        builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.Converters.Add(enumsAsWords));
        return builder.Build();

        void ListenOnLoopback(KestrelServerOptions server)
        {
            server.Listen(IPAddress.Loopback, port);
            server.Limits.MaxRequestBodySize = Limits.FileBytes;
        }
    }

    private static void Start(WebApplication app, int port)
    {
        try
        {
            app.Start();
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            throw new InputException(
                $"Port {port} cannot be used.",
                $"Choose another with {Option.Port}, or leave the option out."
            );
        }
    }
}
