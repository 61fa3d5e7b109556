using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace VoleFit.Tests;

/// <summary>Makes the requests that the page makes.</summary>
internal sealed class PageClient(string address) : IDisposable
{
    private readonly HttpClient http = new(new HttpClientHandler { UseProxy = false }) { BaseAddress = new(address) };
    private string sheet;

    public async Task<HttpStatusCode> Status(string path, string header = "Accept", string value = "*/*")
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, path);
        request.Headers.Add(header, value);
        using var response = await http.SendAsync(request);
        return response.StatusCode;
    }

    public async Task<HttpStatusCode> Upload(byte[] bytes)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "/api/sheets?name=a.csv");
        request.Content = new ByteArrayContent(bytes);
        request.Headers.ExpectContinue = true;
        using var response = await http.SendAsync(request);
        return response.StatusCode;
    }

    public async Task OpenExample()
    {
        var reply = await Post("/api/example", new { });
        sheet = (string)reply["id"];
    }

    public Task<JsonNode> Inspect(params string[][] options) => Post("/api/inspect", new { sheet, options });

    public Task<JsonNode> Start(string command, params string[][] options) =>
        Post(
            "/api/jobs",
            new
            {
                sheet,
                command,
                options,
            }
        );

    public async Task Open(string text, string name = "census.csv")
    {
        using var content = new StringContent(text);
        using var response = await http.PostAsync($"/api/sheets?name={name}", content);
        sheet = (string)JsonNode.Parse(await response.Content.ReadAsStringAsync())["id"];
    }

    public Task<JsonNode> Grid() => Post("/api/grid", new { census = new { sheet } });

    public Task<HttpResponseMessage> Fetch(string path) => http.GetAsync(path);

    public Task<string> Text(string path) => http.GetStringAsync(path);

    public async Task<JsonNode> Json(string path) => JsonNode.Parse(await Text(path));

    public async Task Cancel(JsonNode job) => await http.DeleteAsync($"/api/jobs/{job["id"]}");

    public async Task<JsonNode> Finish(JsonNode job)
    {
        while ((string)job["state"] is "waiting" or "running")
        {
            await Task.Delay(50);
            job = JsonNode.Parse(await http.GetStringAsync($"/api/jobs/{job["id"]}"));
        }

        return job;
    }

    public void Dispose() => http.Dispose();

    private async Task<JsonNode> Post(string path, object body)
    {
        using var response = await http.PostAsJsonAsync(path, body);
        return JsonNode.Parse(await response.Content.ReadAsStringAsync());
    }
}
