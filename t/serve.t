#!/usr/bin/perl
# The server behind the page: how it starts, whom it answers, and its limits.
use v5.36;
use utf8;
use lib 't/lib';
use File::Copy qw(cp);
use Keelmark;
use Server;
use Test::More;

my $server = Server->new;
my $own    = "127.0.0.1:$server->{port}";
my @seiner = (file => ['seiner.csv', slurp('fixtures/seiner.csv', 1)]);

subtest 'starting' => sub {
    my $second = keelmark('serve', '--port', $server->{port});
    is($second->{exit}, 2, 'a port in use is an error');
    like($second->{err}, qr/port $server->{port} is in use\nhint: .*--port/, 'that names the port and the remedy');
    like(keelmark('serve', '--port', $_)->{err}, qr/'--port' cannot be '\Q$_\E'/, "$_ is no port") for qw(65536 -1 http);
    like(keelmark('serve', '--port', 0, '--store', spew('damaged.db', 'not a store ' x 100))->{err}, qr/damaged\.db/,
        'a damaged store is told at once');
    my @listening = map { (split)[1] } grep { (split)[3] eq '0A' } map { -e ? split /\n/, slurp($_) : () } glob '/proc/net/tcp{,6}';
    my $port = sprintf '%04X', $server->{port};
    is_deeply([grep { /:$port$/ } @listening], [sprintf '%08X:%s', unpack('L', pack 'C4', 127, 0, 0, 1), $port],
        'it listens on 127.0.0.1 alone');
    unlike(slurp($PROGRAM, 1), qr/libmicrohttpd\.so|web\.check_lead/, 'the other commands load neither its library nor its words');

    my $alone = spew('installed/bin/keelmark', '');
    cp($PROGRAM, $alone) && chmod 0755, $alone or die $!;
    like(run($alone, 'serve', '--port', 0)->{err}, qr/cannot start keelmark-serve/, 'a missing server is named');
    my $helper = spew('installed/libexec/keelmark/keelmark-serve', '');
    cp("$PROGRAM-serve", $helper) && chmod 0755, $helper or die $!;
    local $Server::PROGRAM = $alone;
    my $installed = Server->new('--lang', 'ru');
    is($installed->get('/')->{headers}{location}, '/ru/check', 'it is found in libexec, and --lang picks the first page');
};

subtest 'addresses' => sub {
    is($server->get('/')->{headers}{location}, '/en/check', 'the first page is in English');
    is($server->get('/', 'Accept-Language' => 'ru-RU,ru;q=0.9')->{headers}{location}, '/ru/check', 'unless the browser asks for Russian');
    is($server->get('/en/example?name=seiner.csv')->{content}, $seiner[1][1], 'an example can be downloaded');
    is($server->status_of("GET $_ HTTP/1.1", "Host: $own"), 404, "$_ is no page")
      for qw(/Makefile /fixtures/seiner.csv /en/../README.md /en/example?name=../Makefile /de/check);
    is($server->request('PUT', '/en/check')->{status}, 405, 'PUT is refused');
    for my $path (qw(/en/check /style.css /missing)) {
        my $headers = $server->get($path)->{headers};
        like($headers->{'content-security-policy'}, qr/^default-src 'none'(?!.*(unsafe|\*|http)).*frame-ancestors 'none'/,
            "$path has a strict policy");
        is("@$headers{qw(cache-control x-content-type-options)}", 'no-store nosniff', 'and is neither kept nor guessed at');
    }
};

subtest 'Host and Origin' => sub {
    is($server->status_of('GET /en/check HTTP/1.1', "Host: $_"), 200, 'its own name is answered') for $own, "localhost:$server->{port}";
    is($server->status_of('GET /en/check HTTP/1.1', "Host: $_"), 403, 'another is not')
      for "other.example:$server->{port}", "$own.example", '127.0.0.1', "${own}0";
    is($server->status_of('GET /en/check HTTP/1.0'), 403, 'nor is none');
    is($server->post('/en/check', \@seiner)->{status}, 200, 'its own form is taken');
    is($server->post('/en/check', \@seiner, Origin => $_)->{status}, 403, "another site's is not")
      for 'http://other.example', 'null', "https://$own", "http://${own}0";
    my %foreign = ('Sec-Fetch-Site' => 'cross-site');
    is($server->get('/en/check', %foreign, 'Sec-Fetch-Mode' => 'navigate')->{status}, 200, 'another site may link to the page');
    is($server->get('/en/check', %foreign, 'Sec-Fetch-Mode' => 'no-cors')->{status}, 403, 'but not load it');
};

subtest 'limits' => sub {
    my $large = $server->post('/en/check', [file => ['large.csv', 'x' x (20 * 2**20 + 1)]]);
    is($large->{status}, 413, 'files of more than 20 MB are refused');
    like($large->{text}, qr/the limit is 20 MB/, 'with the limit');
    my ($content, $headers) = $server->form(cells => 'x' x (33 * 2**20));
    is($server->request('POST', '/en/check', content => $content, headers => $headers)->{status}, 413, 'so is a request past 32 MB');
    is($server->request('POST', '/en/check', content => sub { substr $content, 0, 2**20, '' }, headers => $headers)->{status},
        413, 'also where it does not declare its length');
    is($server->status_of('POST /en/check HTTP/1.1', "Host: $own", 'Expect: 100-continue', 'Content-Length: 99999999999'),
        413, 'a client that asks first is told first');
    is($server->post('/en/check', [map { ("field$_" => 'x') } 0 .. 5000])->{status}, 413, 'there is a limit to the fields');
    ($content, $headers) = $server->form(@seiner);
    is($server->request('POST', '/en/check', content => substr($content, 0, -200), headers => $headers)->{status}, 400,
        'a form that breaks off is not checked');
    is($server->request('POST', '/en/check', content => '{}', headers => { 'Content-Type' => 'application/json' })->{status},
        400, 'nor is what is no form');

    my $hasty  = Server->new('--timeout', 1);
    my $socket = $hasty->connection;
    my $sent   = 0;
    local $SIG{PIPE} = 'IGNORE';
    syswrite $socket, "POST /en/check HTTP/1.1\r\nHost: 127.0.0.1:$hasty->{port}\r\n"
      . "Content-Type: application/x-www-form-urlencoded\r\nContent-Length: 1000\r\n\r\ncells=";
    select undef, undef, undef, 0.1 while syswrite($socket, 'x') && ++$sent < 600;
    cmp_ok($sent, '<', 600, 'a request that trickles is cut off');
    is($hasty->stop, 0, 'and the server ends cleanly');
};

ok(!-e $ENV{KEELMARK_STORE}, 'nothing was written');
is($server->stop, 0, 'the server ends cleanly');
done_testing;
