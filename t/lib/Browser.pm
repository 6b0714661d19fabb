# Headless Chromium, through chromedriver. An element is named by a CSS selector.
package Browser;

use v5.36;
use Encode qw(decode);
use File::Path qw(make_path);
use HTTP::Tiny;
use JSON::PP;
use Keelmark;
use MIME::Base64;
use Time::HiRes qw(sleep time);

my $json = JSON::PP->new->utf8;

sub program($name) { return (grep { -x } map { "$_/$name" } split /:/, $ENV{PATH})[0] }

sub is_installed() { return program('chromium') && program('chromedriver') }

# Whatever `probe` first gives that is true.
sub await($what, $probe) {
    my $end = time + 60;
    while (time < $end) {
        my $found = $probe->();
        return $found if $found;
        sleep 0.05;
    }
    die "gave up waiting for $what";
}

sub start_driver($log) {
    my $pid = fork // die "fork: $!";
    return $pid if $pid;
    setpgrp;
    local @ENV{qw(HOME LC_ALL)} = (scratch('home'), 'C.UTF-8');
    open STDOUT, '>',  $log     or die $!;
    open STDERR, '>&', \*STDOUT or die $!;
    exec program('chromedriver'), '--port=0' or die "chromedriver: $!";
}

sub new($class) {
    my $log  = spew('chromedriver.log', '');
    my $self = bless { pid => start_driver($log), owner => $$, downloads => scratch('downloads'),
        client => HTTP::Tiny->new(proxy => undef, http_proxy => undef, timeout => 120) }, $class;
    make_path($self->{downloads});
    my $port = await('chromedriver', sub { (slurp($log) =~ /successfully on port (\d+)/)[0] });
    $self->{address} = "http://127.0.0.1:$port/session";
    my @flags = (qw(--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
          --disable-component-update --disable-sync --disable-dev-shm-usage --no-proxy-server --hide-scrollbars --lang=en-US),
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--user-data-dir=' . scratch('profile'),
        $> == 0 ? '--no-sandbox' : ());
    my $session = $self->call(POST => '', { capabilities => { alwaysMatch => {
        'goog:loggingPrefs'  => { browser => 'ALL' },
        'goog:chromeOptions' => { binary => program('chromium'), args => \@flags, prefs => {
            'download.default_directory' => $self->{downloads},
            'profile.default_content_setting_values.automatic_downloads' => 1 } } } } });
    $self->{address} .= "/$session->{sessionId}";
    $self->resize(1200, 900);
    return $self;
}

sub quit($self) {
    return if !$self->{pid} || $$ != $self->{owner};
    eval { $self->call(DELETE => '') } if $self->{address};
    kill 'TERM', -$self->{pid};
    waitpid delete $self->{pid}, 0;
}

sub DESTROY($self) { local ($?, $!, $@); $self->quit }

sub call($self, $method, $path, $body = undef) {
    my $response = $self->{client}->request($method, $self->{address} . $path,
        $body ? { content => $json->encode($body), headers => { 'Content-Type' => 'application/json' } } : {});
    die "$method $path: $response->{content}" unless $response->{success};
    return $json->decode($response->{content})->{value};
}

sub devtools($self, $command, %parameters) {
    return $self->call(POST => '/goog/cdp/execute', { cmd => $command, params => \%parameters });
}

sub script($self, $code, @arguments) {
    return $self->call(POST => '/execute/sync', { script => $code, args => \@arguments });
}

sub element($self, $selector) {
    my ($id) = values %{ $self->call(POST => '/element', { using => 'css selector', value => $selector }) };
    return "/element/$id";
}

sub go($self, $address)    { return $self->call(POST => '/url', { url => $address }) }
sub click($self, $selector) { return $self->call(POST => $self->element($selector) . '/click', {}) }
sub count($self, $selector) { return $self->script('return document.querySelectorAll(arguments[0]).length', $selector) }

# For a file's field, `keys` is a path.
sub type($self, $selector, $keys) { return $self->call(POST => $self->element($selector) . '/value', { text => $keys }) }

# What is visible of it, on one line.
sub text($self, $selector = 'main') { return $self->call(GET => $self->element($selector) . '/text') =~ s/\s+/ /gr }

# As a paste or a date picker would, whatever the browser's own format for dates.
sub fill($self, %values) {
    $self->script(<<~'JS', $_, $values{$_}) for sort keys %values;
        const field = document.getElementsByName(arguments[0])[0];
        field.value = arguments[1];
        field.dispatchEvent(new Event("input", { bubbles: true }));
        JS
}

# Presses keys, wherever the focus is.
sub press($self, @keys) {
    my @actions = map { ({ type => 'keyDown', value => $_ }, { type => 'keyUp', value => $_ }) } @keys;
    return $self->call(POST => '/actions', { actions => [{ type => 'key', id => 'keys', actions => \@actions }] });
}

# Drags files from the desktop onto the page.
sub drop($self, @paths) {
    $self->devtools('Input.dispatchDragEvent', type => $_, x => 300, y => 120,
        data => { items => [], files => \@paths, dragOperationsMask => 1 })
      for qw(dragEnter dragOver drop);
}

# Does something that leads to another page, and waits for that.
sub leave($self, $action) {
    $self->script('window.left = true');
    $action->();
    await('the next page', sub { eval { $self->script('return !window.left && document.readyState == "complete"') } });
}

sub follow($self, $selector) { return $self->leave(sub { $self->click($selector) }) }

# Gives the path of the file that a click brings.
sub download($self, $selector) {
    unlink glob "'$self->{downloads}/*'";
    $self->click($selector);
    return decode('UTF-8', await('a download', sub { (grep { /\.(pdf|zip)$/ && -s } glob "'$self->{downloads}/*'")[0] }));
}

sub resize($self, $width, $height) {
    return $self->devtools('Emulation.setDeviceMetricsOverride',
        width => $width, height => $height, deviceScaleFactor => 1, mobile => JSON::PP::false);
}

# What the console got since the last call, less the status of a page that is meant to be an error.
sub complaints($self) {
    return grep { !/status of 422|nowhere.*status of 404/ } map { $_->{message} } @{ $self->call(POST => '/se/log', { type => 'browser' }) };
}

sub screenshot($self, $path) {
    my $picture = $self->devtools('Page.captureScreenshot', captureBeyondViewport => JSON::PP::true,
        clip => { x => 0, y => 0, scale => 1, %{ $self->script(
            'const page = document.documentElement; return { width: page.clientWidth, height: page.scrollHeight }') } });
    open my $file, '>:raw', $path or die "$path: $!";
    print {$file} decode_base64($picture->{data});
    close $file or die "$path: $!";
}

1;
