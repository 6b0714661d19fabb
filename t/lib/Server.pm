# A `keelmark serve` of the test's own, on a free port of 127.0.0.1, and requests to it.
package Server;

use v5.36;
use Encode qw(decode encode);
use HTTP::Tiny;
use IO::Socket::INET;
use Keelmark;

sub new($class, @options) {
    my $pid = open my $output, '-|', $PROGRAM, 'serve', '--port', 0, @options or die "$PROGRAM: $!";
    my $line = decode('UTF-8', <$output> // die 'the server did not start');
    my ($port) = $line =~ m{http://127\.0\.0\.1:(\d+)/} or die "no address in: $line";
    return bless { pid => $pid, owner => $$, output => $output, line => $line, port => $port,
        address => "http://127.0.0.1:$port" }, $class;
}

# Gives the exit status.
sub stop($self) {
    return if !$self->{output} || $$ != $self->{owner};
    kill 'TERM', $self->{pid};
    close delete $self->{output};
    return $?;
}

sub DESTROY($self) { local ($?, $!); $self->stop }

# A response of HTTP::Tiny's, with `html`, and `text` for what a reader sees of it.
sub request($self, $method, $path, %options) {
    my $client = HTTP::Tiny->new(max_redirect => 0, proxy => undef, http_proxy => undef);
    my $response = $client->request($method, "$self->{address}$path", \%options);
    if (($response->{headers}{'content-type'} // '') =~ m{^text/}) {
        $response->{html} = decode('UTF-8', $response->{content} // '');
        $response->{text} = unescaped($response->{html} =~ s/<[^>]*>//gr) =~ s/\s+/ /gr;
    }
    return $response;
}

sub unescaped($html) { return $html =~ s/&#(\d+);/chr $1/ger =~ s/&nbsp;/ /gr }

sub get($self, $path, %headers) { return $self->request('GET', $path, headers => \%headers) }

# The content and the headers of a form. A value is text, or [NAME, BYTES] for a file.
sub form($self, @fields) {
    my $boundary = 'part-of-a-form';
    my $content  = '';
    while (my ($key, $value) = splice @fields, 0, 2) {
        my $file = ref $value ? qq{; filename="$value->[0]"} : '';
        $content .= encode('UTF-8', qq{--$boundary\r\nContent-Disposition: form-data; name="$key"$file\r\n\r\n})
          . (ref $value ? $value->[1] : encode('UTF-8', $value)) . "\r\n";
    }
    return ("$content--$boundary--\r\n",
        { 'Content-Type' => "multipart/form-data; boundary=$boundary", Origin => $self->{address} });
}

sub post($self, $path, $fields, %headers) {
    my ($content, $usual) = $self->form(@$fields);
    return $self->request('POST', $path, content => $content, headers => { %$usual, %headers });
}

# The hidden and ticked fields of a page, which a browser would send back.
sub carried($response) {
    return map { unescaped($_) }
      $response->{html} =~ /<input type="(?:hidden|checkbox(?=[^>]* checked))" name="([^"]*)" value="([^"]*)"/g;
}

sub connection($self) {
    return IO::Socket::INET->new(PeerAddr => '127.0.0.1', PeerPort => $self->{port}) // die "connect: $!";
}

# Sends the lines of a request's head as they are, and gives the status.
sub status_of($self, @lines) {
    my $socket = $self->connection;
    print {$socket} join "\r\n", @lines, 'Connection: close', '', '';
    return ((<$socket> // '') =~ m{^HTTP/1\.\d (\d+)})[0];
}

1;
